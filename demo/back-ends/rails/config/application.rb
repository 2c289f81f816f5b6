require "rails"
require "active_record/railtie"
require "action_controller/railtie"
require "action_view/railtie"

ENV["DATABASE_URL"] = "sqlite3:#{File.expand_path("orders.sqlite3", ENV.fetch("DATA_DIR"))}"
# In development, Rails would write a secret and a cache into this folder.
Rails.env = "production"

module Shop
  class Application < Rails::Application
    config.load_defaults 6.1
    config.root = File.expand_path("..", __dir__)
    config.cache_classes = true
    config.eager_load = false
    config.cache_store = :memory_store
    config.secret_key_base = SecureRandom.hex(64)
    config.logger = Logger.new($stdout)
    config.log_level = :warn

    # An app of your own has a copy of dist/ in public/lumeo/.
    lumeo = Rack::Files.new(File.expand_path("../../../../dist", __dir__))
    routes.append { mount lumeo => "/lumeo" }
  end
end
