"""An experiment on speed bumps and Smart orders, in a simulated market."""
