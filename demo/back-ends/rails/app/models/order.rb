class Order < ActiveRecord::Base
  has_many :lines, -> { order(:position) }, inverse_of: :order, index_errors: true
  accepts_nested_attributes_for :lines, allow_destroy: true

  validates :customer, presence: true, exclusion: { in: %w[Blocked], message: "may not order" }
  validates :email, format: { with: URI::MailTo::EMAIL_REGEXP }, allow_blank: true

  # Stands in for Active Storage, which needs more gems.
  def attachment=(upload)
    assign_attributes(attachment_name: upload.original_filename, attachment_data: upload.read)
  end

  def attachment
    { name: attachment_name, text: attachment_data.dup.force_encoding("UTF-8").scrub } if attachment_name
  end
end
