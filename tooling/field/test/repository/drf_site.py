"""A Django site as `startproject` and the REST framework's tutorial make it, in one file.

Usage: drf_site.py DATABASE PORT
"""

import sys

import django
from django.conf import settings

settings.configure(
    DEBUG=True,
    SECRET_KEY="test",
    ROOT_URLCONF=__name__,
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": sys.argv[1]}},
    DEFAULT_AUTO_FIELD="django.db.models.BigAutoField",
    INSTALLED_APPS=["django.contrib.auth", "django.contrib.contenttypes", "rest_framework.authtoken"],
    MIDDLEWARE=["corsheaders.middleware.CorsMiddleware", "django.middleware.common.CommonMiddleware"],
    CORS_ALLOW_ALL_ORIGINS=True,
    CORS_ALLOW_HEADERS=["authorization", "content-type", "idempotency-key", "if-match", "if-none-match"],
    REST_FRAMEWORK={
        "DEFAULT_PAGINATION_CLASS": "rest_framework.pagination.PageNumberPagination",
        "PAGE_SIZE": 10,
        # With the session first, as by default, a missing login is a 403.
        "DEFAULT_AUTHENTICATION_CLASSES": [
            "rest_framework.authentication.SessionAuthentication",
            "rest_framework.authentication.TokenAuthentication",
        ],
    },
)
django.setup()

from django.contrib.auth.models import User
from django.core.management import call_command
from django.db import connection, models
from rest_framework import permissions, routers, serializers, viewsets
from rest_framework.authtoken.models import Token

router = routers.DefaultRouter()


def serve(name, permission=permissions.AllowAny, **fields):
    """Makes a model with a title, and registers a stock ModelViewSet for it."""
    meta = type("Meta", (), {"app_label": "site", "ordering": ["id"]})
    fields.update(__module__=__name__, Meta=meta, title=models.CharField(max_length=20))
    model = type(name, (models.Model,), fields)
    with connection.schema_editor() as editor:
        editor.create_model(model)
    exposed = type("Meta", (), {"model": model, "fields": "__all__"})
    view = {
        "queryset": model.objects.all(),
        "serializer_class": type(name, (serializers.ModelSerializer,), {"Meta": exposed}),
        "permission_classes": [permission],
    }
    router.register(name, type(name, (viewsets.ModelViewSet,), view))
    return model


class KeepsLocked(permissions.IsAuthenticated):
    def has_object_permission(self, request, view, item):
        return request.method == "GET" or item.title != "locked"


call_command("migrate", verbosity=0)
Token.objects.create(user=User.objects.create(username="user"), key="valid")
for name in ["slashed", "bare", "browsed", "repeated"]:
    serve(name, updated=models.DateTimeField(auto_now=True))
serve("tasks", list=models.ForeignKey(serve("lists"), on_delete=models.CASCADE))
serve("private", KeepsLocked)
serve("readable", permissions.IsAuthenticatedOrReadOnly)
urlpatterns = router.urls

call_command("runserver", f"127.0.0.1:{sys.argv[2]}", use_reloader=False, skip_checks=True)
