"""Settings for running the shop on one's own machine."""

import os
from pathlib import Path

BASE = Path(__file__).resolve().parent.parent
# Holds the database, the libraries for the browser, and what `collectstatic` writes.
DATA = Path(os.environ.get("SHOP_DATA", BASE / ".data"))

DEBUG = os.environ.get("SHOP_DEBUG", "1") == "1"
SECRET_KEY = "not a secret, since this example listens on localhost alone"
ALLOWED_HOSTS = ["127.0.0.1", "localhost"]

ROOT_URLCONF = "shop.urls"
INSTALLED_APPS = ["django.contrib.sessions", "django.contrib.staticfiles", "shop"]
MIDDLEWARE = [
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
]
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {"context_processors": ["django.template.context_processors.i18n", "shop.context.page"]},
    }
]
DATABASES = {
    "default": {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": DATA / "shop.sqlite3",
        # Two orders must not both take the last bag.
        "OPTIONS": {"transaction_mode": "IMMEDIATE"},
    }
}

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("de", "Deutsch"), ("fr", "Français")]

STATIC_URL = "static/"
STATIC_ROOT = DATA / "static"
STATICFILES_DIRS = [DATA / "libraries"]
STORAGES = {"staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.ManifestStaticFilesStorage"}}
