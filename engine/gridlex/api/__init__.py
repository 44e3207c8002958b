"""The operations of the command line, for programs. Tables go in and come out as DataFrames."""
