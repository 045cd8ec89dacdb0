"""Results as terminal text, JSON, JUnit and HTML, and the findings that are already known."""
