"""Who is asking, for the purpose of limits."""

from ipaddress import IPv6Address, ip_address, ip_network
from typing import Any

from django.conf import settings
from django.utils.crypto import salted_hmac


def client_address(request: Any) -> str:
    """Each of our proxies appends the address that it saw; whatever stands before those may be forged."""
    hops = [*request.META.get("HTTP_X_FORWARDED_FOR", "").split(","), request.META.get("REMOTE_ADDR", "")]
    for hop in hops[-1 - settings.PROXIES :]:
        try:
            address = ip_address(_without_port(hop.strip()))
        except ValueError:
            continue
        if isinstance(address, IPv6Address):
            # One subscriber holds a whole /64.
            return str(address.ipv4_mapped or ip_network((int(address), 64), strict=False).network_address)
        return str(address)
    return "0.0.0.0"


def _without_port(hop: str) -> str:
    if hop.startswith("["):
        return hop[1:].partition("]")[0]
    return hop.partition(":")[0] if hop.count(":") == 1 else hop


def requester(request: Any) -> str:
    """16 characters that stand for an account or a visitor's address, and can be stored without storing either."""
    who = f"account {request.user.pk}" if request.user.is_authenticated else client_address(request)
    return salted_hmac(__name__, who, algorithm="sha256").hexdigest()[:16]
