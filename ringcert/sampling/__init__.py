"""What the problems of an audit are drawn from."""
