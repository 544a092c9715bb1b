class Comment < ApplicationRecord
  belongs_to :project, touch: true

  validates :body, presence: true, length: { maximum: 200 }
end
