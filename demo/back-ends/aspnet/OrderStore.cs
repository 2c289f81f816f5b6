namespace Orders;

/// <summary>Keeps the orders in memory, in place of a database.</summary>
public class OrderStore
{
    readonly Dictionary<int, Order> orders = [];
    int lastLineId;

    public Order? Find(int id)
    {
        lock (orders) return orders.GetValueOrDefault(id);
    }

    /// <summary>Replaces the order that has this id, or adds one. Gives its id.</summary>
    public int Save(int? id, Order order)
    {
        lock (orders)
        {
            foreach (var line in order.Lines) line.Id ??= ++lastLineId;
            id ??= orders.Count + 1;
            orders[id.Value] = order;
            return id.Value;
        }
    }
}
