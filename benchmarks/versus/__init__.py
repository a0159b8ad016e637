"""The tuned solvers against their peers. Each module here may list rows in `RACES`."""
