"""The cart, which lives in the session."""

from dataclasses import dataclass
from decimal import Decimal

from django.http import HttpRequest

from .models import Product


@dataclass
class Line:
    product: Product
    quantity: int

    @property
    def amount(self) -> Decimal:
        return Decimal(self.product.price * self.quantity)


class Cart:
    def __init__(self, request: HttpRequest) -> None:
        self.session = request.session
        self.quantities: dict[str, int] = request.session.get("cart", {})

    def count(self) -> int:
        return sum(self.quantities.values())

    def lines(self) -> list[Line]:
        products = Product.objects.filter(pk__in=self.quantities)
        return [Line(product, self.quantities[str(product.pk)]) for product in products]

    def total(self) -> Decimal:
        return sum((line.amount for line in self.lines()), Decimal())

    def put(self, product: Product, quantity: int) -> None:
        """Sets the quantity of a product, to no more than is in stock."""
        self.quantities[str(product.pk)] = min(quantity, product.stock)
        self.quantities = self.session["cart"] = {pk: bags for pk, bags in self.quantities.items() if bags}

    def add(self, product: Product) -> None:
        self.put(product, self.quantities.get(str(product.pk), 0) + 1)

    def clear(self) -> None:
        self.quantities = self.session["cart"] = {}
