"""Work for the Celery workers. A job's row is the truth: any message may be lost or doubled without harm."""
