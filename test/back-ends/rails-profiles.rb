# Adds /profile to the Rails example: a form with the helpers that an order has no use for, and Rails 7's list of errors.
require "rails"
require "active_model"

class Profile
  include ActiveModel::Model
  attr_accessor :terms, :news, :topic_ids, :languages, :size, :country_id, :photos, :born_on

  validates :terms, acceptance: true
  validates :size, exclusion: { in: %w[huge], message: "is not made" }
  validate { errors.add :born_on, "is no date" unless born_on }
  validate { errors.add :topic_ids, "are too many" if topic_ids.to_a.reject(&:blank?).many? }
  validate { errors.add :base, "Sign-up is by invitation" if errors.any? }

  def self.from(fields)
    date = (1..3).map { |part| fields.delete("born_on(#{part}i)").to_i }
    new(fields.merge(born_on: (Date.new(*date) if Date.valid_date?(*date))))
  end
end

PROFILE_FORM = <<~ERB.freeze
  <lumeo-form inline-messages <%= "enhance" if params.key?(:enhance) %>>
    <%= form_with model: profile, url: request.fullpath, multipart: true, authenticity_token: false do |form| %>
      <% if profile.errors.any? %>
        <div style="color: red">
          <h2>The profile was not saved:</h2>
          <ul><% profile.errors.each do |error| %><li><%= error.full_message %></li><% end %></ul>
        </div>
      <% end %>
      <div><%= form.check_box :terms, required: true %> <%= form.label :terms %></div>
      <div><%= form.check_box :news %> <%= form.label :news %></div>
      <fieldset>
        <legend>Topics</legend>
        <%= form.collection_check_boxes :topic_ids, [%w[1 Boats], %w[2 Kites]], :first, :last %>
      </fieldset>
      <div><%= form.label :languages %> <%= form.select :languages, %w[de en], {}, multiple: true, required: true %></div>
      <div><%= form.label :country_id %> <%= form.select :country_id, [["Peru", 7]], include_blank: true %></div>
      <fieldset>
        <legend>Size</legend>
        <% %w[small huge].each do |size| %>
          <%= form.radio_button :size, size, required: true %> <%= form.label :size, size, value: size %>
        <% end %>
      </fieldset>
      <div><%= form.label :born_on %> <%= form.date_select :born_on, start_year: 2000, end_year: 2001 %></div>
      <div>
        <%# Rails 7 writes this hidden twin by itself. %>
        <%= form.label :photos %> <input type="hidden" name="profile[photos][]" value="" autocomplete="off">
        <%= form.file_field :photos, multiple: true %>
      </div>
      <%= form.submit %>
    <% end %>
  </lumeo-form>
ERB

class Profiles < Rails::Railtie
  config.after_initialize do |app|
    controller = Class.new(ActionController::Base) do
      skip_forgery_protection

      def edit
        profile = request.post? ? Profile.from(params[:profile].permit!.to_h) : Profile.new(born_on: Date.new(2000, 1, 31))
        return head :no_content if request.post? && profile.valid?

        render inline: PROFILE_FORM, locals: { profile: profile }, layout: "application", status: request.post? ? 422 : 200
      end
    end
    Object.const_set :ProfilesController, controller
    app.routes.append { match "/profile" => "profiles#edit", via: %i[get post] }
  end
end
