# The few helpers of the turbo-rails gem that the views use. Delete this file if you have the gem.
Mime::Type.register "text/vnd.turbo-stream.html", :turbo_stream

# Writes <turbo-stream> elements.
class TurboStreamBuilder
  def initialize(view)
    @view = view
  end

  %w[append replace].each do |action|
    define_method(action) do |target, **rendering|
      html = @view.render(**rendering, formats: :html)
      @view.tag.turbo_stream(@view.tag.template(html), action:, target:)
    end
  end
end

ActiveSupport.on_load(:action_view) do
  def turbo_stream
    TurboStreamBuilder.new(self)
  end

  def turbo_frame_tag(record, **attributes, &)
    tag.turbo_frame(id: dom_id(record), **attributes, &)
  end

  def turbo_refreshes_with(method:, scroll:)
    provide :head, tag.meta(name: "turbo-refresh-method", content: method)
    provide :head, tag.meta(name: "turbo-refresh-scroll", content: scroll)
  end
end
