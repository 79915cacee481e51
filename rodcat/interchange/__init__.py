"""Another maker's number for a bearing, and whether one bearing can replace another."""
