"""What a column of a roster or a sheet can hold, apart from the answers to one part."""

from enum import Enum


class Role(Enum):
    STUDENT = "student"
    EMAIL = "email"
    NAME = "name"
    FIRST_NAME = "first-name"
    LAST_NAME = "last-name"
    LOGIN = "login"
    CANVAS = "canvas"  # Canvas's own number for the student
    SECTION = "section"
    POSITION = "role"  # student, teacher and so on
    TIMESTAMP = "timestamp"
    PROBLEM = "problem"
    PART = "part"
    ANSWER = "answer"
    IGNORE = "ignore"


ROLES = {role.value: role for role in Role}
NAMES = {Role.NAME, Role.FIRST_NAME, Role.LAST_NAME}
IDENTITIES = {Role.STUDENT, Role.EMAIL, Role.NAME, Role.LAST_NAME, Role.LOGIN, Role.CANVAS}  # any names a student

Columns = dict[Role, int]
