"""What this app offers to the rest: see rudderweb.registry."""

from rudderweb.backups.shelf import back_up_daily
from rudderweb.backups.views import server_warnings
from rudderweb.registry import Placed

ATTENTION = [Placed(0, server_warnings)]
CHORES = [back_up_daily]
