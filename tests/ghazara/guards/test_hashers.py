import pytest
from django.contrib.auth.hashers import Argon2PasswordHasher

from ghazara.guards.hashers import ClassroomHasher

PASSWORD = "كلمة سرّ\x00 1"


@pytest.mark.parametrize("writer", [ClassroomHasher, Argon2PasswordHasher])
@pytest.mark.parametrize("salt", [22, 32, 64])
def test_a_hash_of_any_cost_takes_its_password_and_no_other(writer, salt):
    encoded = writer().encode(PASSWORD, "s" * salt)
    assert ClassroomHasher().verify(PASSWORD, encoded)
    assert not ClassroomHasher().verify(PASSWORD[:-1], encoded)


@pytest.mark.parametrize("encoded", ["argon2", "argon2$argon2id$v=19$m=7168,t=5,p=1$$"])
def test_a_broken_hash_takes_no_password(encoded):
    assert not ClassroomHasher().verify("", encoded)
