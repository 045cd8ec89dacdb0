"""Generated C: its text, and the backend that compiles that text and runs it."""
