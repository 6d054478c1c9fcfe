"""Scripts decide what happens to each order that fits their conditions."""
