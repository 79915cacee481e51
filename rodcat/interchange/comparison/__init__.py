"""Whether one bearing can replace another, and what differs."""
