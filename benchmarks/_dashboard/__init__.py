"""Two views of the recorded results: asv's site, and one page of ours that needs no network."""
