from decimal import Decimal

from django import template
from django.utils.formats import number_format
from django.utils.translation import get_language

register = template.Library()


@register.filter
def euros(amount: Decimal) -> str:
    """An amount as the visitor's language writes it."""
    number = number_format(amount, decimal_pos=2, force_grouping=True)
    return f"€{number}" if get_language() == "en" else f"{number}\N{NO-BREAK SPACE}€"
