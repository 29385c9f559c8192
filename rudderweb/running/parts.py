"""What running the server adds to the housekeeping: see rudderweb.registry."""

from django.conf import settings

from rudderweb.running.worker import forget_delivered_messages


def note_sweep() -> None:
    """For the health check of Compose's `sweep`."""
    (settings.DATA_DIR / "last-sweep").touch()


SWEEPS = [forget_delivered_messages, note_sweep]
