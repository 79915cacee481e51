"""What several calculators share: the bearing, its loads, its oil and its speed."""
