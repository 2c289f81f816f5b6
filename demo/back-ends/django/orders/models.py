from django.db import models


class Order(models.Model):
    customer = models.CharField(max_length=100)
    email = models.EmailField(blank=True, help_text="We send the receipt here.")
    attachment = models.FileField(blank=True)


class Line(models.Model):
    order = models.ForeignKey(Order, related_name="lines", on_delete=models.CASCADE)
    product = models.CharField(max_length=100)
    quantity = models.PositiveIntegerField()
    price = models.DecimalField(max_digits=8, decimal_places=2)
    position = models.PositiveIntegerField(default=0)

    class Meta:
        ordering = ["position"]
