"""Cases in forms that need no filterproof: snippets that repeat a finding, and test vectors."""
