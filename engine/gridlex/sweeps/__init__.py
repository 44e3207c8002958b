"""Many runs, by case, date and variant, gathered into one comparison."""
