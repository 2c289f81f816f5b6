class Line < ActiveRecord::Base
  belongs_to :order

  validates :product, presence: true, exclusion: { in: %w[Anvil], message: "is sold out" }
  validates :quantity, numericality: { only_integer: true, greater_than_or_equal_to: 1 }
  validates :price, numericality: true
end
