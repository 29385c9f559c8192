from axes.models import AccessAttempt
from django.contrib.auth.models import User
from django.test import Client


def test_only_a_manager_gets_in_and_only_by_the_one_log_in_page(staff_client, manager_client):
    assert Client().get("/admin/", follow=True).request["PATH_INFO"] == "/staff/login/"
    assert Client().post("/admin/login/", {"username": "manager", "password": "x"}).url.startswith("/staff/login/")
    assert staff_client.get("/admin/", follow=True).status_code == 403
    assert manager_client.get("/admin/").status_code == 200


def test_it_shows_no_password_or_token(manager, manager_client):
    manager_client.post("/staff/accounts/token/", {"renew": ""})
    manager = User.objects.get()

    assert manager.password not in manager_client.get(f"/admin/auth/user/{manager.pk}/change/").text
    assert "authtoken" not in manager_client.get("/admin/").text


def test_a_manager_lifts_a_lock_out(manager_client):
    User.objects.create_user("sari", password="right", is_staff=True)
    for _ in range(5):
        Client().post("/staff/login/", {"username": "sari", "password": "wrong"})

    manager_client.post(f"/admin/axes/accessattempt/{AccessAttempt.objects.get().pk}/delete/", {"post": "yes"})

    assert Client().post("/staff/login/", {"username": "sari", "password": "right"}).status_code == 302
