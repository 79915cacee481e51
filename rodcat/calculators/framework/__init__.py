"""How any calculator is declared, found, run and written up."""
