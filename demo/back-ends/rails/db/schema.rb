ActiveRecord::Schema.define do
  create_table :orders, if_not_exists: true do |t|
    t.string :customer, null: false
    t.string :email
    t.string :attachment_name
    t.binary :attachment_data
  end

  create_table :lines, if_not_exists: true do |t|
    t.integer :order_id, null: false
    t.integer :position
    t.string :product, null: false
    t.integer :quantity, null: false
    t.decimal :price, precision: 8, scale: 2, null: false
  end
end
