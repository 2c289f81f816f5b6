"""Settings for trying the example on your own machine. They are not fit for a public site."""

import os
from pathlib import Path

BASE_DIR = Path(__file__).resolve().parent
DATA_DIR = Path(os.environ["DATA_DIR"])

DEBUG = True
SECRET_KEY = "only-for-this-example"
ROOT_URLCONF = "urls"
INSTALLED_APPS = ["django.contrib.staticfiles", "orders"]
MIDDLEWARE = ["django.middleware.csrf.CsrfViewMiddleware"]
TEMPLATES = [{"BACKEND": "django.template.backends.django.DjangoTemplates", "APP_DIRS": True}]
DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "orders.sqlite3"}}
DEFAULT_AUTO_FIELD = "django.db.models.AutoField"
MEDIA_ROOT = DATA_DIR / "uploads"
MEDIA_URL = "/uploads/"

STATIC_URL = "/static/"
LUMEO_DIST = BASE_DIR.parents[2] / "dist"
STATICFILES_DIRS = [("lumeo", LUMEO_DIST)]
