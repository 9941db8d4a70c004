"""What a student does for their own account, with no mail server and no administrator."""

from django.urls import path

from ghazara.web.accounts.join import join
from ghazara.web.accounts.password import password_change

urlpatterns = [
    path("join/", join, name="join"),
    path("password/", password_change, name="password_change"),
]
