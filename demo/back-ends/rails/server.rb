require_relative "config/application"
require "rack/handler/webrick"

Rails.application.initialize!
ActiveRecord::Migration.suppress_messages { load Rails.root.join("db/schema.rb") }
Rack::Handler::WEBrick.run(Rails.application, Host: "127.0.0.1", Port: ENV.fetch("PORT"), AccessLog: [])
