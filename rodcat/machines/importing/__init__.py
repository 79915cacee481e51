"""Reading a register of machines from a spreadsheet."""
