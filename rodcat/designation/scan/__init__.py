"""Finding the bearing numbers in a line of text, and the evidence for each."""
