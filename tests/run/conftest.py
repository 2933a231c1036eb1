import pytest

from tests.run.project import Project


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)
