"""What an algorithm is made of: its parameters, its run and its staged outputs."""
