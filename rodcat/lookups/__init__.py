"""Picking a bearing's row from the reference tables."""
