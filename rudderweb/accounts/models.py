from django.conf import settings
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

RATE_RANGE = (1, 100_000)


class ApiClient(models.Model):
    """An outside program. Its account cannot log in: it holds the token, and owns what the program makes."""

    user = models.OneToOneField(settings.AUTH_USER_MODEL, models.PROTECT, related_name="api_client", editable=False)
    name = models.CharField(max_length=200)
    requests_a_minute = models.PositiveIntegerField(
        default=600, validators=[MinValueValidator(RATE_RANGE[0]), MaxValueValidator(RATE_RANGE[1])]
    )
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["name", "id"]

    def __str__(self) -> str:
        return self.name

    @property
    def has_token(self) -> bool:
        return hasattr(self.user, "auth_token")
