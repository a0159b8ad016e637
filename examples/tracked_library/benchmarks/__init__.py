"""What asv runs. It takes these from the working tree, and the library from each commit."""
