from decimal import Decimal
from uuid import uuid4

from django.db import models

COUNTRIES = {"AT": "Austria", "FR": "France", "DE": "Germany", "IT": "Italy", "NL": "Netherlands"}


class Product(models.Model):
    name = models.CharField(max_length=80)
    description = models.TextField()
    price = models.DecimalField(max_digits=8, decimal_places=2)
    stock = models.PositiveIntegerField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return str(self.name)


class Order(models.Model):
    name = models.CharField(max_length=80)
    email = models.EmailField()
    country = models.CharField(max_length=2, choices=COUNTRIES)
    token = models.UUIDField(default=uuid4, unique=True)

    def __str__(self) -> str:
        return f"Order {self.pk}"

    def total(self) -> Decimal:
        return sum((line.price * line.quantity for line in self.lines.all()), Decimal())


class OrderLine(models.Model):
    order = models.ForeignKey(Order, models.CASCADE, related_name="lines")
    product = models.ForeignKey(Product, models.PROTECT)
    quantity = models.PositiveIntegerField()
    price = models.DecimalField(max_digits=8, decimal_places=2)

    def __str__(self) -> str:
        return f"{self.quantity} × {self.product}"


class GiftCard(models.Model):
    order = models.ForeignKey(Order, models.CASCADE, related_name="cards")
    recipient = models.CharField(max_length=80)
    message = models.CharField(max_length=200)

    def __str__(self) -> str:
        return f"Card for {self.recipient}"
