"""Each view renders a whole page. htmx picks the part that it needs, so the same views work without JavaScript."""

from uuid import UUID

from django.core.paginator import Paginator
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from .cart import Cart
from .forms import CartForm, GiftCardFormSet, OrderForm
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
    wanted = get_object_or_404(Product, pk=pk)
    contents = Cart(request)
    bags = contents.quantity_of(wanted) + 1
    if bags > wanted.stock:
        return render(request, "shop/product.html", {"product": wanted, "is_short": True}, status=422)
    contents.put(wanted, bags)
    if "HX-Request" in request.headers:
        return render(request, "shop/product.html", {"product": wanted, "added": bags})
    return redirect("cart")


@never_cache
def cart(request: HttpRequest) -> HttpResponse:
    contents = Cart(request)
    form = CartForm(contents.lines(), request.POST if request.method == "POST" else None)
    if not form.is_valid():
        return render(request, "shop/cart.html", {"cart": contents, "form": form}, status=422 if form.is_bound else 200)

    for line, field in form.rows():
        contents.put(line.product, form.cleaned_data[field.name])
    if "checkout" not in request.POST or not contents.count():
        context = {"cart": contents, "form": CartForm(contents.lines()), "is_saved": True}
        return render(request, "shop/cart.html", context)
    # After a redirect, htmx would swap the next page into the form's place.
    if "HX-Request" in request.headers:
        return HttpResponse(status=204, headers={"HX-Location": reverse("checkout")})
    return redirect("checkout")


@never_cache
@transaction.atomic
def checkout(request: HttpRequest) -> HttpResponse:
    contents = Cart(request)
    data = request.POST if request.method == "POST" else None
    if data is None and not contents.count():
        return redirect("cart")
    form = OrderForm(contents, data)
    # With no ids, a new row needs only its names numbered.
    cards = GiftCardFormSet(data, prefix="cards", auto_id=False)
    is_valid = form.is_valid() and cards.is_valid()
    # A double click, or a second try after an answer that was lost.
    if data is not None and Order.objects.filter(token=form.cleaned_data.get("cart")).exists():
        return redirect("thanks", form.cleaned_data["cart"])
    if not is_valid:
        context = {"form": form, "cards": cards, "cart": contents}
        return render(request, "shop/checkout.html", context, status=422 if form.is_bound else 200)

    form.instance.token = contents.token()
    order = form.save()
    for line in contents.lines():
        order.lines.create(product=line.product, quantity=line.quantity, price=line.product.price)
        line.product.stock -= line.quantity
        line.product.save()
    for card in cards:
        if card.has_changed() and card not in cards.deleted_forms:
            order.cards.create(recipient=card.cleaned_data["recipient"], message=card.cleaned_data["message"])
    contents.clear()
    return redirect("thanks", order.token)


def thanks(request: HttpRequest, token: UUID) -> HttpResponse:
    return render(request, "shop/thanks.html", {"order": get_object_or_404(Order, token=token)})
