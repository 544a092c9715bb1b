"""Each view renders a whole page. htmx picks the part that it needs, so the same views work without JavaScript."""

from django.core.paginator import Paginator
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from .cart import Cart
from .forms import GiftCardFormSet, OrderForm
from .models import Order, Product

PAGE_SIZE = 4


def products(request: HttpRequest) -> HttpResponse:
    query = request.GET.get("q", "")
    found = Product.objects.filter(name__icontains=query.strip())
    page = Paginator(found, PAGE_SIZE).get_page(request.GET.get("page"))
    return render(request, "shop/products.html", {"page": page, "query": query, "parameters": request.GET})


def product(request: HttpRequest, pk: int) -> HttpResponse:
    return render(request, "shop/product.html", {"product": get_object_or_404(Product, pk=pk)})


@require_POST
def add(request: HttpRequest, pk: int) -> HttpResponse:
    Cart(request).add(get_object_or_404(Product, pk=pk))
    return redirect("cart")


def cart(request: HttpRequest) -> HttpResponse:
    contents = Cart(request)
    if request.method != "POST":
        return render(request, "shop/cart.html", {"cart": contents})
    is_short = False
    for line in contents.lines():
        text = request.POST.get(f"quantity-{line.product.pk}", "")
        quantity = int(text) if text.isdecimal() and len(text) < 10 else line.quantity
        is_short |= quantity > line.product.stock
        contents.put(line.product, quantity)
    if "checkout" in request.POST and not is_short:
        return leave(request, "checkout")
    return render(request, "shop/cart.html", {"cart": contents, "is_short": is_short})


@transaction.atomic
def checkout(request: HttpRequest) -> HttpResponse:
    contents = Cart(request)
    if not contents.count():
        return leave(request, "cart")
    data = request.POST if request.method == "POST" else None
    form = OrderForm(data)
    # With no ids, a row is renumbered by its names alone.
    cards = GiftCardFormSet(data, prefix="cards", auto_id=False)
    lines = contents.lines()
    if form.is_bound and any(line.quantity > line.product.stock for line in lines):
        form.add_error(None, "Some of your coffee has sold out meanwhile. Please update your cart.")
    if not (form.is_valid() and cards.is_valid()):
        context = {"form": form, "cards": cards, "cart": contents}
        return render(request, "shop/checkout.html", context, status=422 if form.is_bound else 200)

    order = form.save()
    for line in lines:
        order.lines.create(product=line.product, quantity=line.quantity, price=line.product.price)
        line.product.stock -= line.quantity
        line.product.save()
    for card in cards:
        if card.has_changed():
            order.cards.create(**card.cleaned_data)
    contents.clear()
    request.session["order"] = order.pk
    return leave(request, "thanks")


def thanks(request: HttpRequest) -> HttpResponse:
    return render(request, "shop/thanks.html", {"order": get_object_or_404(Order, pk=request.session.get("order"))})


def leave(request: HttpRequest, name: str) -> HttpResponse:
    """Goes to another page. A form that htmx has sent would swap that page into its own place."""
    if request.method == "POST" and "HX-Request" in request.headers:
        return HttpResponse(status=204, headers={"HX-Location": reverse(name)})
    return redirect(name)
