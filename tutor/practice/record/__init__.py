"""What a student has done, and what follows from it: the stored record, the schedule, the plan and the report."""
