"""What every style starts from and ends with."""
