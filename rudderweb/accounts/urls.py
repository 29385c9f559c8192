from django.contrib.auth.views import LogoutView
from django.urls import path

from rudderweb.accounts import api as routes
from rudderweb.accounts import views
from rudderweb.accounts.logging_in import LogIn

pages = [
    path("staff/login/", LogIn.as_view(), name="login"),
    path("staff/logout/", LogoutView.as_view(), name="logout"),
    path("staff/accounts/", views.accounts, name="accounts"),
    path("staff/accounts/password/", views.own_password, name="own-password"),
    path("staff/accounts/token/", views.own_token, name="own-token"),
    path("staff/accounts/new/", views.account, name="account-new"),
    path("staff/accounts/<int:account_id>/", views.account, name="account"),
    path("staff/accounts/clients/new/", views.new_client, name="client-new"),
    path("staff/accounts/clients/<int:client_id>/", views.client, name="client"),
]
api = [
    path("staff-accounts/", routes.StaffAccounts.as_view(), name="api-staff-accounts"),
    path("staff-accounts/<int:account_id>/", routes.StaffAccount.as_view(), name="api-staff-account"),
    path("clients/", routes.ApiClients.as_view(), name="api-clients"),
    path("clients/<int:client_id>/", routes.OneApiClient.as_view(), name="api-client"),
    path("clients/<int:client_id>/token/", routes.ApiClientToken.as_view(), name="api-client-token"),
]
