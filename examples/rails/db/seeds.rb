web, roastery = %w[Web Roastery].map { |name| Team.create!(name:) }
designer, = %w[Designer Developer].map { |name| web.members.create!(name:) }
%w[Buyer Roaster].each { |name| roastery.members.create!(name:) }

Project.create!(name: "New shop", team: web, lead: designer, labels: %w[urgent], description: "Sell coffee online.",
                tasks_attributes: [{ title: "Draw the cart" }, { title: "Take photos" }])
Project.create!(name: "Newsletter", team: web)
Project.create!(name: "Winter blend", team: roastery, labels: %w[research])
