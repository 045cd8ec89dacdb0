"""Speed, memory and accuracy of a backend: their history under asv, the paired gate and the dashboard."""
