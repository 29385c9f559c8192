"""What this app offers to the rest: see rudderweb.registry."""

from axes.models import AccessAttempt
from django.conf import settings
from django.contrib.sessions.backends.db import SessionStore
from django.urls import reverse
from django.utils import timezone

from rudderweb.registry import Link, Placed, SetupStep
from rudderweb.wording import _


def forget_old_logins() -> None:
    SessionStore.clear_expired()
    AccessAttempt.objects.filter(attempt_time__lt=timezone.now() - settings.AXES_COOLOFF_TIME).delete()


STAFF_LINKS = [Link(90, _("Accounts"), "accounts", role="staff")]
# Whoever sees the checklist has done this; it is there to lead on to the colleagues' accounts.
SETUP_STEPS = [Placed(1, lambda request: SetupStep(_("Make a staff account"), reverse("accounts"), done=True))]
CHORES = [forget_old_logins]
