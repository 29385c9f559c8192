from typing import Any

from django.contrib.auth.models import User
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import generics, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from rudderweb.accounts import services
from rudderweb.accounts.models import ApiClient
from rudderweb.accounts.roles import IsManager
from rudderweb.api.serializers import StrictSerializer

_WITHOUT_PUT = ["get", "patch", "head", "options"]


class StaffAccountSerializer(StrictSerializer):
    id = serializers.IntegerField(read_only=True)
    username = serializers.CharField(max_length=services.LONGEST_NAME)
    name = serializers.CharField(max_length=services.LONGEST_NAME, allow_blank=True, required=False)
    role = serializers.ChoiceField(list(services.ROLES))
    active = serializers.BooleanField(required=False)
    password = serializers.CharField(max_length=services.LONGEST_PASSWORD, trim_whitespace=False, write_only=True)

    def to_representation(self, instance: User) -> dict[str, Any]:
        names = {"id": instance.pk, "username": instance.username, "name": instance.first_name}
        return names | {"role": services.role_of(instance), "active": instance.is_active}

    def create(self, validated_data: dict[str, Any]) -> User:
        return services.save_account(User(), **validated_data)

    def update(self, instance: User, validated_data: dict[str, Any]) -> User:
        return services.save_account(instance, **validated_data)


class ApiClientSerializer(StrictSerializer, serializers.ModelSerializer[ApiClient]):
    has_token = serializers.BooleanField(read_only=True)

    class Meta:
        model = ApiClient
        fields = ["id", "name", "requests_a_minute", "has_token", "created_at"]


class ApiClientWithTokenSerializer(ApiClientSerializer):
    token = serializers.CharField(source="user.auth_token.key", read_only=True, help_text="Shown this once.")

    class Meta(ApiClientSerializer.Meta):
        fields = [*ApiClientSerializer.Meta.fields, "token"]


class _StaffAccounts(generics.GenericAPIView[User]):
    permission_classes = [IsManager]
    serializer_class = StaffAccountSerializer
    queryset = services.staff_accounts()
    lookup_url_kwarg = "account_id"


class StaffAccounts(_StaffAccounts, generics.ListCreateAPIView[User]):
    """The workshop's staff. For managers."""


class StaffAccount(_StaffAccounts, generics.RetrieveUpdateAPIView[User]):
    """An account is closed with `"active": false`. That, or a new password, also revokes its token."""

    http_method_names = _WITHOUT_PUT


class _ApiClients(generics.GenericAPIView[ApiClient]):
    serializer_class = ApiClientSerializer
    queryset = ApiClient.objects.select_related("user__auth_token")
    lookup_url_kwarg = "client_id"


class ApiClients(_ApiClients, generics.ListAPIView[ApiClient]):
    """Other organisations' programs, each with a token and a rate of its own."""

    @extend_schema(responses={201: ApiClientWithTokenSerializer})
    def post(self, request: Request) -> Response:
        given = self.get_serializer(data=request.data)
        given.is_valid(raise_exception=True)
        return Response(ApiClientWithTokenSerializer(services.add_client(**given.validated_data)).data, status=201)


class OneApiClient(_ApiClients, generics.RetrieveUpdateAPIView[ApiClient]):
    """A client's name and rate."""

    http_method_names = _WITHOUT_PUT


@extend_schema_view(
    post=extend_schema(request=None, responses={201: ApiClientWithTokenSerializer}),
    delete=extend_schema(responses={204: None}),
)
class ApiClientToken(_ApiClients):
    def post(self, request: Request, client_id: int) -> Response:
        """Make a new token. The old one stops working; the client keeps its designs and quotes."""
        services.renew_token(self.get_object().user)
        return Response(ApiClientWithTokenSerializer(self.get_object()).data, status=201)

    def delete(self, request: Request, client_id: int) -> Response:
        """Revoke the token."""
        services.revoke_token(self.get_object().user)
        return Response(status=204)
